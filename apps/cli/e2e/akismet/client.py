"""Drives the `akismet` package against a Moderato, set up as docs/akismet.md says."""

import json
import sys

import akismet
import httpx

url, key, spam_text = sys.argv[1:]
akismet._common._API_URL = url
config = akismet.Config(key=key, url="https://blog.example")
ham = {"user_ip": "203.0.113.7", "comment_content": "Grüße, and thank you.", "comment_context": ["a", "b"]}
spam = {**ham, "comment_content": spam_text}
comments = [ham, spam, {**ham, "comment_author": "akismet-guaranteed-spam"}, {**spam, "user_role": "administrator"}]

with akismet.SyncClient(config=config) as client:
    results = {
        "checks": [client.comment_check(**comment).name for comment in comments],
        "thanked": [client.submit_spam(**ham), client.submit_ham(**spam)],
        "usage": client.usage_limit(),
        "stranger": client.verify_key("0123456789ab", config.url),
    }

# Its key_sites() sends no key of its own.
with_key = httpx.Client(params={"api_key": key}, timeout=20)
results["sites"] = akismet.SyncClient(config=config, http_client=with_key).key_sites()
print(json.dumps(results))
