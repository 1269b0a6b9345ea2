/** An array of `make(i)` for each index. `Array.from({ length }, make)` is several times slower. */
export function tabulate(length, make) {
  const array = new Array(length);
  for (let i = 0; i < length; i++) array[i] = make(i);
  return array;
}
