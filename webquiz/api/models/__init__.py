"""What the API is sent, and what it sends. A field may be added, and none may change its meaning."""
