# open2, on our open3.
package IPC::Open2;

use strict;
use Exporter 'import';
require IPC::Open3;

our @EXPORT = 'open2';

sub open2 { IPC::Open3::start_('open2', scalar caller, $_[1], $_[0], '>&STDERR', @_[2 .. $#_]) }

1;
