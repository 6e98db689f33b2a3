"""What several studies measure of a portfolio."""
