/**
 * Decides whether a fix is safe, and makes edits and patches. A fix needs all of the following.
 *
 * <p>The model gives the correction a probability of 0.9, the word is in a sentence, no other word
 * is as few edits away and plausible, and no space could be out of place. A regular ending on an
 * irregular word is never sure. The sentence does not speak of spelling or have the right word
 * close by. The word follows no noun that it may name, such as <em>package</em>, and has no lone
 * capital.
 *
 * <p>The file is at most 8 MiB. Plain text counts only under a name such as *.txt, README or NEWS.
 * In XML only para, simpara and p elements count, and in code only comments and Python's
 * docstrings.
 *
 * <p>The misspelling stands nowhere that is not edited, such as a string, a name, a patch or a
 * path. That includes its other endings, and its start or end in a pattern, but not a checker's
 * saved report. A word that the settings correct is a real word, so elsewhere it counts only beside
 * one of the same words. No digest of the file is in the project, even cut to 16 characters: MD5,
 * SHA-1, SHA-2, SHA-3 or Git's, in hexadecimal, Base64 or Base32. Its name is listed beside no
 * other checksum, and it holds no checksum of its own text.
 *
 * <p>For that, every text file of up to 16 MiB that Git does not ignore is searched, even if one
 * file is named. A folder that Git ignores is searched by itself. Outside a project, the named
 * folder is searched, or else the first 5,000 files of the current one.
 */
package org.bloomspell.check.edit;
