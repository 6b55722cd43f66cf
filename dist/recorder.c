/*
 * Linked into Enzo. Where the run's folder holds `.blocks`, a sorted list of addresses, it puts a
 * breakpoint at each. A breakpoint removes itself and is written down at once, so it costs one
 * signal, and a run that crashes or is killed has its map too. It uses neither Enzo's heap nor, once
 * main has begun, its stack, so that it cannot change what an uninitialised variable holds.
 *
 * Each process writes `.blocks.XXXXXX`: a byte for each address, one that says that an exception
 * was thrown, and a last one that says that all breakpoints were in place.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

#define BREAKPOINT 0xcc
#define PAGE_BYTES 4096
#define STACK_BYTES (1 << 17)

extern unsigned char _Unwind_RaiseException[] __attribute__((weak));

static const uint32_t *addresses;
static unsigned char *originals, *base;
static long count;
static int file;

/* The block after the last is the start of every throw. */
static unsigned char *start_of(long block) {
  return block < count ? base + addresses[block] : _Unwind_RaiseException;
}

static void write_down(long at) {
  /* A map with a gap must not pass for a whole one. */
  if (syscall(SYS_pwrite64, file, "\1", 1, at) != 1) syscall(SYS_ftruncate, file, 0);
}

static void on_breakpoint(int number, siginfo_t *unused, void *context) {
  greg_t *next = &((ucontext_t *)context)->uc_mcontext.gregs[REG_RIP];
  unsigned char *start = (unsigned char *)*next - 1;
  int saved_errno = errno;
  long block = 0, end = count;
  while (block < end) {
    long middle = (block + end) / 2;
    if (start_of(middle) < start) block = middle + 1;
    else end = middle;
  }
  if (start_of(block) != start) block = count;
  if (start_of(block) != start || originals[block] == BREAKPOINT) {
    signal(number, SIG_DFL);
    raise(number);
    return;
  }
  write_down(block);
  *start = originals[block];
  *next -= 1;
  errno = saved_errno;
}

static int find_base(struct dl_phdr_info *executable, size_t size, void *unused) {
  base = (unsigned char *)executable->dlpi_addr;
  return 1;
}

static int make_writable(unsigned char *first, unsigned char *last) {
  unsigned char *page = first - (uintptr_t)first % PAGE_BYTES;
  return mprotect(page, last + 1 - page, PROT_READ | PROT_WRITE | PROT_EXEC) == 0;
}

static void start_recording(void) {
  struct sigaction action = {.sa_sigaction = on_breakpoint, .sa_flags = SA_SIGINFO | SA_ONSTACK};
  char name[] = ".blocks.XXXXXX";
  stack_t present, own = {.ss_size = STACK_BYTES};
  sigset_t trap;
  int list = open(".blocks", O_RDONLY);
  if (list < 0) return;
  long bytes = lseek(list, 0, SEEK_END);
  count = bytes / sizeof *addresses;
  addresses = mmap(NULL, bytes, PROT_READ, MAP_PRIVATE, list, 0);
  close(list);
  file = mkostemp(name, O_CLOEXEC);
  own.ss_sp = mmap(NULL, STACK_BYTES + count + 1, PROT_READ | PROT_WRITE,
                   MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (file < 0 || addresses == MAP_FAILED || own.ss_sp == MAP_FAILED) return;
  originals = (unsigned char *)own.ss_sp + STACK_BYTES;
  dl_iterate_phdr(find_base, NULL);
  if (!make_writable(start_of(0), start_of(count - 1))) return;
  if (start_of(count) && !make_writable(start_of(count), start_of(count))) return;
  if (syscall(SYS_pwrite64, file, originals, count + 1, 0) != count + 1) return;

  if (sigaltstack(NULL, &present) == 0 && (present.ss_flags & SS_DISABLE)) sigaltstack(&own, NULL);
  sigfillset(&action.sa_mask);
  sigaction(SIGTRAP, &action, NULL);
  sigemptyset(&trap);
  sigaddset(&trap, SIGTRAP);
  sigprocmask(SIG_UNBLOCK, &trap, NULL);
  for (long block = 0; block <= count && start_of(block); block++) {
    originals[block] = *start_of(block);
    *start_of(block) = BREAKPOINT;
  }
  write_down(count + 1);
}

/* Before every constructor, so that those are recorded too. */
__attribute__((section(".preinit_array"), used)) static void (*const start)(void) = start_recording;
