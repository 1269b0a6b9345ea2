/* A signal handler may run no Java code, so it counts the signal and wakes a Java thread. */
#include <errno.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>

enum { OPENED, ALREADY_CLAIMED, CANNOT_OPEN };

static sem_t arrived;
static atomic_flag claimed = ATOMIC_FLAG_INIT;
static atomic_int pending[NSIG];

static void count_signal(int number) {
  int saved_errno = errno;
  pending[number]++;
  sem_post(&arrived);
  errno = saved_errno;
}

void *cSunMiscSignal_signalHandlerFunctionPointer(void) { return count_signal; }

int cSunMiscSignal_open(void) {
  if (atomic_flag_test_and_set(&claimed)) {
    return ALREADY_CLAIMED;
  }
  return sem_init(&arrived, 0, 0) == 0 ? OPENED : CANNOT_OPEN;
}

int cSunMiscSignal_close(void) {
  int result = sem_destroy(&arrived);
  atomic_flag_clear(&claimed);
  return result;
}

int cSunMiscSignal_awaitSemaphore(void) {
  return sem_wait(&arrived) == 0 || errno == EINTR ? 0 : -1;
}

int cSunMiscSignal_signalSemaphore(void) { return sem_post(&arrived); }

int cSunMiscSignal_signalRangeCheck(int number) { return number >= 0 && number < NSIG; }

/* Takes one signal that has arrived, or returns -1. Only one thread calls this. */
int cSunMiscSignal_checkPendingSignal(void) {
  for (int number = 0; number < NSIG; number++) {
    if (pending[number] > 0) {
      pending[number]--;
      return number;
    }
  }
  return -1;
}
