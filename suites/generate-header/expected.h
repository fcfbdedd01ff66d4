/* Generated from commands.txt. */
static const struct command commands[] = {
	{ "add", "Add file contents to the index" },
	{ "cat-file", "Print an object, as \"cat\" would" },
	{ "check-path", "Accept C:\\new and 100% of names with * in them" },
	{ "bare", "" },
};
#define COMMAND_COUNT 4
