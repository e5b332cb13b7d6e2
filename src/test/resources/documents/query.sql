SELECT 'it doesn''t zzwork' AS text; -- we don&apos;t
