# The common parts of POSIX, which the build lacks. Any other function dies, naming the polyfill.
# It loads other modules only on demand, since each costs start-up time.
package POSIX;

use strict;

our $VERSION = '2.23';
our (%EXPORT_TAGS, $AUTOLOAD);

my %constants;

BEGIN {
	%constants = (
		stdlib_h => { EXIT_SUCCESS => 0, EXIT_FAILURE => 1, RAND_MAX => 2147483647 },
		limits_h => {
			CHAR_BIT => 8, UCHAR_MAX => 255, SHRT_MAX => 32767, SHRT_MIN => -32768, USHRT_MAX => 65535,
			INT_MAX => 2147483647, INT_MIN => -2147483648, UINT_MAX => 4294967295,
			LONG_MAX => 9223372036854775807, LONG_MIN => -9223372036854775807 - 1, ULONG_MAX => 18446744073709551615,
			SSIZE_MAX => 9223372036854775807, NAME_MAX => 255, PATH_MAX => $^O eq 'linux' ? 4096 : 1024, PIPE_BUF => $^O eq 'linux' ? 4096 : 512,
		},
		float_h => {
			DBL_DIG => 15, DBL_EPSILON => 2**-52, DBL_MANT_DIG => 53, DBL_MAX => 1.7976931348623157e308, DBL_MIN => 2**-1022,
			FLT_DIG => 6, FLT_EPSILON => 2**-23, FLT_MAX => 3.4028234663852886e38, FLT_MIN => 2**-126,
		},
		locale_h => { LC_CTYPE => 0, LC_NUMERIC => 1, LC_TIME => 2, LC_COLLATE => 3, LC_MONETARY => 4, LC_MESSAGES => 5, LC_ALL => 6 },
		math_h => { HUGE_VAL => 9**9**9 },
		signal_h => {
			SIGHUP => 1, SIGINT => 2, SIGQUIT => 3, SIGILL => 4, SIGABRT => 6, SIGFPE => 8, SIGKILL => 9, SIGSEGV => 11, SIGPIPE => 13, SIGALRM => 14, SIGTERM => 15,
			$^O eq 'linux'
				? (SIGBUS => 7, SIGUSR1 => 10, SIGUSR2 => 12, SIGCHLD => 17, SIGCONT => 18, SIGSTOP => 19, SIGTSTP => 20)
				: (SIGBUS => 10, SIGUSR1 => 30, SIGUSR2 => 31, SIGCHLD => 20, SIGCONT => 19, SIGSTOP => 17, SIGTSTP => 18),
		},
		stdio_h => { EOF => -1, BUFSIZ => 8192 },
		sys_wait_h => { WNOHANG => 1, WUNTRACED => 2 },
		unistd_h => { STDIN_FILENO => 0, STDOUT_FILENO => 1, STDERR_FILENO => 2, SEEK_SET => 0, SEEK_CUR => 1, SEEK_END => 2, F_OK => 0, X_OK => 1, W_OK => 2, R_OK => 4 },
		'' => { M_PI => 3.141592653589793, M_E => 2.718281828459045 },
	);
	my %values = map { %$_ } values %constants;
	for my $name (keys %values) {
		no strict 'refs';
		my $value = $values{$name};
		*$name = sub () { $value };
	}
}

my %functions = (
	errno_h => 'errno',
	fcntl_h => 'creat',
	locale_h => 'localeconv setlocale',
	math_h => 'acos asin atan ceil cosh fabs floor fmod frexp ldexp log10 modf pow sinh tan tanh',
	signal_h => 'sigaction sigpending sigprocmask sigsuspend',
	stdlib_h => 'abort strtod strtol strtoul',
	string_h => 'strcoll strerror strstr',
	sys_stat_h => 'mkfifo',
	sys_utsname_h => 'uname',
	sys_wait_h => 'WEXITSTATUS WIFEXITED WIFSIGNALED WIFSTOPPED WSTOPSIG WTERMSIG',
	time_h => 'asctime clock ctime difftime mktime strftime tzname tzset',
	unistd_h => '_exit access dup dup2 getcwd getegid geteuid getgid getpid getuid isatty lseek nice pause setpgid setsid sysconf ttyname',
);
my @on_request = (qw(cbrt copysign fmax fmin hypot isfinite isinf isnan log2 lround round signbit trunc), keys %{ $constants{''} });
my %borrowed = (
	errno_h => ['Errno', qw(E2BIG EACCES EAGAIN EBADF EBUSY ECHILD EDEADLK EDOM EDQUOT EEXIST EFAULT EFBIG EINPROGRESS EINTR EINVAL EIO EISDIR
		ELOOP EMFILE EMLINK ENAMETOOLONG ENFILE ENODEV ENOENT ENOEXEC ENOLCK ENXIO ETXTBSY
		ENOMEM ENOSPC ENOSYS ENOTDIR ENOTEMPTY ENOTTY EPERM EPIPE ERANGE EROFS ESPIPE ESRCH ETIMEDOUT EWOULDBLOCK EXDEV)],
	fcntl_h => ['Fcntl', qw(F_GETFD F_GETFL F_SETFD F_SETFL FD_CLOEXEC O_ACCMODE O_APPEND O_CREAT O_EXCL O_NOCTTY O_NONBLOCK O_RDONLY O_RDWR O_TRUNC O_WRONLY)],
	sys_stat_h => ['Fcntl', qw(S_IRGRP S_IROTH S_IRUSR S_IRWXG S_IRWXO S_IRWXU S_ISGID S_ISUID S_IWGRP S_IWOTH S_IWUSR S_IXGRP S_IXOTH S_IXUSR
		S_ISBLK S_ISCHR S_ISDIR S_ISFIFO S_ISREG)],
);

for my $tag (keys %functions, keys %constants) {
	my ($module, @names) = @{ $borrowed{$tag} || [] };
	$EXPORT_TAGS{$tag} = [@names, split(' ', $functions{$tag} // ''), keys %{ $constants{$tag} || {} }] if $tag;
	for my $name (@names) {
		no strict 'refs';
		my $borrow = sub { require "$module.pm"; goto &{"${module}::$name"} };
		*$name = $name =~ /^S_IS(?![GU]ID)/ ? $borrow : sub () { &$borrow };
	}
}

sub import {
	my (undef, @asked) = @_;
	my @usual = map { @$_ } values %EXPORT_TAGS;
	my %is_known = map { $_ => 1 } @usual, @on_request;
	no strict 'refs';
	for my $name (@asked ? map { $_ eq ':DEFAULT' ? @usual : /^:(.*)/ ? @{ $EXPORT_TAGS{$1} || [$_] } : s/^&//r } @asked : @usual) {
		refuse_($name) unless $is_known{$name};
		*{ caller . "::$name" } = \&$name;
	}
}

sub AUTOLOAD { refuse_($AUTOLOAD =~ s/.*:://r) }

sub refuse_ {
	my (undef, $file, $line) = caller 1;
	die "POSIX's $_[0] is not supported by perl (shport's polyfill) at $file line $line.\n";
}

sub floor { my $whole = int $_[0]; $whole > $_[0] ? $whole - 1 : $whole }
sub ceil { my $whole = int $_[0]; $whole < $_[0] ? $whole + 1 : $whole }
sub trunc { int $_[0] }
sub round { my $whole = int $_[0]; abs($_[0] - $whole) >= 0.5 ? $whole + ($_[0] <=> 0) : $whole }
sub lround { &round }
sub modf { ($_[0] - int $_[0], int $_[0]) }
sub fabs { abs $_[0] }
sub pow { $_[0]**$_[1] }
sub ldexp { $_[0] * 2**$_[1] }
sub fmax { $_[0] > $_[1] || $_[1] != $_[1] ? 0 + $_[0] : 0 + $_[1] }
sub fmin { $_[0] < $_[1] || $_[1] != $_[1] ? 0 + $_[0] : 0 + $_[1] }
sub isnan { $_[0] != $_[0] ? 1 : 0 }
sub isinf { abs $_[0] == HUGE_VAL ? $_[0] <=> 0 : 0 }
sub isfinite { abs $_[0] < HUGE_VAL ? 1 : 0 }
sub signbit { unpack('C', pack 'd>', $_[0]) >> 7 }
sub copysign { signbit($_[1]) ? -abs $_[0] : abs $_[0] }

for my $name (qw(acos asin atan cbrt cosh fmod hypot log10 log2 sinh tan tanh)) {
	no strict 'refs';
	*$name = sub { unpack 'd>', syscall 'math', $name, map { pack 'd>', $_ } @_ };
}

sub strtod {
	my ($number, $rest) = $_[0] =~ /^(\s*[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan))?(.*)/is;
	refuse_('strtod of hexadecimal') if $_[0] =~ /^\s*[-+]?0x/i;
	wantarray ? (0 + ($number // 0), length $rest) : 0 + ($number // 0);
}

sub strtol {
	my ($rest, $base) = @_;
	my $sign = $rest =~ s/^\s*([-+]?)// && $1 eq '-' ? -1 : 1;
	$base = 16 if (!$base || $base == 16) && $rest =~ s/^0x(?=[[:xdigit:]])//i;
	$base ||= $rest =~ /^0/ ? 8 : 10;
	my $digits = substr join('', 0 .. 9, 'a' .. 'z'), 0, $base;
	my ($value, $left) = (0, length $_[0]);
	while ($rest =~ s/^([$digits])//i) {
		($value, $left) = ($value * $base + index($digits, lc $1), length $rest);
	}
	refuse_('strtol past its range') if $value > LONG_MAX;
	wantarray ? ($sign * $value, $left) : $sign * $value;
}

sub strtoul { $_[0] =~ /^\s*-/ ? refuse_('strtoul of a negative number') : &strtol }

sub strstr { index $_[0], $_[1] }
sub strcoll { $_[0] cmp $_[1] }
sub strerror { local $! = $_[0]; "$!" }
sub errno { 0 + $! }
sub localeconv { +{ decimal_point => '.' } }

sub setlocale {
	my $wanted = $_[1] // 'C';
	$wanted ||= $ENV{LC_ALL} || $ENV{LANG} || 'C';
	$wanted =~ /^(?:C|POSIX)(?:\.UTF-?8)?$/i ? 'C' : refuse_("setlocale to $wanted");
}

sub WIFEXITED { ($_[0] & 127) == 0 ? 1 : 0 }
sub WEXITSTATUS { $_[0] >> 8 & 255 }
sub WIFSIGNALED { ($_[0] & 127) != 0 && ($_[0] & 127) != 127 ? 1 : 0 }
sub WTERMSIG { $_[0] & 127 }
sub WIFSTOPPED { ($_[0] & 255) == 127 ? 1 : 0 }
sub WSTOPSIG { &WEXITSTATUS }

sub mktime { my $time = syscall 'mktime', @_; succeed_($time == -1 ? undef : $time) }
sub difftime { $_[0] - $_[1] }
sub ctime { localtime($_[0]) . "\n" }
sub asctime { strftime("%a %b %e %H:%M:%S %Y\n", @_) }
sub tzset { }

sub strftime {
	my ($format, @fields) = @_;
	my $is_wide = utf8::is_utf8($format);
	my $text = syscall 'strftime', $format, @fields;
	utf8::decode($text) if $is_wide;
	$text;
}

sub getcwd { require Cwd; Cwd::getcwd() }
sub getpid { $$ }
sub getuid { $< }
sub geteuid { $> }
sub getgid { 0 + $( }
sub getegid { 0 + $) }
sub uname { split /\0/, syscall 'uname' }
sub _exit { syscall '_exit', $_[0] }
sub abort { kill 'ABRT', $$ }
sub access { succeed_(syscall 'access', @_) }
sub dup { succeed_(syscall 'dup', $_[0]) }
sub dup2 { succeed_(syscall 'dup', @_) }
sub close { succeed_(syscall 'close', $_[0]) }

# The program can't set $!, but mkdir fails for the same reasons.
sub mkfifo {
	local $?;
	succeed_(mkdir($_[0]) && rmdir($_[0]) && system('mkfifo', '-m', sprintf('%o', $_[1] & ~umask), '--', $_[0]) == 0 ? 0 : undef);
}

sub isatty {
	return -t $_[0] if ref $_[0] || $_[0] !~ /^\d+$/;
	open my $copy, '<&', $_[0] or return '';
	-t $copy;
}

sub succeed_ { defined $_[0] ? $_[0] || '0 but true' : undef }

1;
