# No handler can run, and the real module would look for ever for a signal that %SIG lists.
die "sigtrap is not supported by perl (shport's polyfill).\n";
