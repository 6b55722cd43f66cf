/* Preloaded into Enzo, so that a run which dies of a signal says where. It allocates nothing. */
#define _GNU_SOURCE
#include <execinfo.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
#include <unwind.h>

#define MOST_FRAMES 32

static void *frames[MOST_FRAMES];
static int count;
static char own_stack[1 << 16];

static _Unwind_Reason_Code add_frame(struct _Unwind_Context *context, void *unused) {
  frames[count++] = (void *)_Unwind_GetIP(context);
  return count < MOST_FRAMES ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void print_stack(int number) {
  static const char heading[] = "\n*** Process received signal ***\n";
  _Unwind_Backtrace(add_frame, NULL);
  if (write(STDERR_FILENO, heading, sizeof heading - 1) > 0)
    backtrace_symbols_fd(frames + 1, count - 1, STDERR_FILENO);
  raise(number);
}

__attribute__((constructor)) static void install(void) {
  static const int numbers[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
  struct sigaction action = {.sa_handler = print_stack, .sa_flags = SA_RESETHAND | SA_ONSTACK};
  stack_t present, own = {.ss_sp = own_stack, .ss_size = sizeof own_stack};
  if (sigaltstack(NULL, &present) == 0 && (present.ss_flags & SS_DISABLE)) sigaltstack(&own, NULL);
  for (unsigned at = 0; at < sizeof numbers / sizeof *numbers; at++)
    sigaction(numbers[at], &action, NULL);
  unsetenv("LD_PRELOAD");
}
