"""Why the methods agree or diverge."""
