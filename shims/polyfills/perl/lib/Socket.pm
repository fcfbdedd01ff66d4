# The build has no sockets. This says so, where Perl would advise installing a module.
die "Sockets are not supported by perl (shport's polyfill).\n";
