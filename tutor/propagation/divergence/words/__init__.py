"""Claims put into words. Nothing here looks at the problem: each sentence is made from its claim alone."""
