// A script that does nothing but load.
