/* What the image builder's progress report asks of the system. It is no part of the executable. */
#include <sys/resource.h>

long Java_com_oracle_svm_hosted_ProgressReporterCHelper_getPeakRSS0(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss * 1024L;
}

int Java_com_oracle_svm_hosted_ProgressReporterCHelper_getTerminalWindowColumns0(void) {
  return 100;
}
