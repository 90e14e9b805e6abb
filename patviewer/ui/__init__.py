"""The Qt window. Panels know neither SQL nor HTTP, nor each other: they share `ui.state`."""
