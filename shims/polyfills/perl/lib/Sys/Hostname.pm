# The build's own would ask WASI, which has no name for the host.
package Sys::Hostname;

use strict;
use Exporter 'import';

our @EXPORT = 'hostname';

sub hostname { (split /\0/, syscall 'uname')[1] }

1;
