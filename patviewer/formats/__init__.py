"""One module a file format. Each turns files into `Reading`s."""
