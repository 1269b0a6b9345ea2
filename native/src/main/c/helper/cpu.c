/* What the processor can do, for the start-up check and for the compiler of guest code. */
#include <stdio.h>
#include <stdlib.h>

#include "amd64cpufeatures.h"

#define SUPPORTS(name) (__builtin_cpu_supports(name) != 0)

void determineCPUFeatures(CPUFeatures *cpu) {
  __builtin_cpu_init();

  /* Every x86-64 processor has these. */
  cpu->fCX8 = cpu->fCMOV = cpu->fFXSR = cpu->fMMX = 1;
  cpu->fSSE = cpu->fSSE2 = cpu->fTSC = cpu->fFLUSH = 1;

  cpu->fSSE3 = SUPPORTS("sse3");
  cpu->fSSSE3 = SUPPORTS("ssse3");
  cpu->fSSE4_1 = SUPPORTS("sse4.1");
  cpu->fSSE4_2 = SUPPORTS("sse4.2");
  cpu->fPOPCNT = SUPPORTS("popcnt");
  cpu->fLZCNT = SUPPORTS("lzcnt");
  cpu->fAVX = cpu->fVZEROUPPER = SUPPORTS("avx");
  cpu->fAVX2 = SUPPORTS("avx2");
  cpu->fAES = SUPPORTS("aes");
  cpu->fCLMUL = SUPPORTS("pclmul");
  cpu->fBMI1 = SUPPORTS("bmi");
  cpu->fBMI2 = SUPPORTS("bmi2");
  cpu->fFMA = SUPPORTS("fma");
  cpu->fADX = SUPPORTS("adx");
  cpu->fF16C = SUPPORTS("f16c");
}

/* The mask is laid out like CPUFeatures, with a zero bit for each feature that the image needs. */
int checkCPUFeatures(const unsigned char *mask) {
  CPUFeatures cpu = {0};
  determineCPUFeatures(&cpu);
  const unsigned char *present = (const unsigned char *)&cpu;
  for (size_t i = 0; i < sizeof cpu; i++) {
    if ((mask[i] | present[i]) != 0xff) {
      return 1;
    }
  }
  return 0;
}

int checkCPUFeaturesOrExit(const unsigned char *mask, const char *message) {
  if (checkCPUFeatures(mask)) {
    fputs(message, stderr);
    exit(EXIT_FAILURE);
  }
  return 0;
}
