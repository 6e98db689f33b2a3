"""What a portfolio may hold and trade."""
