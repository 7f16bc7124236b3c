"""An uncertainty that is worked out from its sources: an instrument, a certificate, a count or several results."""
