"""What runs in the reader's browser. editor/worker.js hands each request to `requests.answer`."""
