"""What a user does, for the window, the command line and the server alike. Only this package opens a store."""
