parseZzoneValue(HTTPServer, zztwo_count, idx)
print("\nhello %sworld %zu\tzzend")  # 0xcafef00d
x = 'it doesn\'t zzwork'
pattern = r"[Ww]indows?|colou?r|\bzzword\b"
