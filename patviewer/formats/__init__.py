"""Readers of files, one module a format. Each turns files into `ParsedDocument`s or hit lists."""
