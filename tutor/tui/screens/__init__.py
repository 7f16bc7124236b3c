"""One module a screen. Each only draws and passes on keys, and imports neither another screen nor the app."""
