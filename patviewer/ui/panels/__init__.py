"""The panels. None imports another: each declares in its `context` the services and the state that it uses."""
