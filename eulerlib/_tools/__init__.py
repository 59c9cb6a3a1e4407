"""What is built on the conversions: paths, lock, rates, Jacobians and identification."""
