"""Reading a problem set from YAML, with every fault in it reported."""
