;;; flyspell.el --- Prints what flyspell marks in some buffers  -*- lexical-binding: t -*-

(require 'flyspell)

(defun bloomspell-marked (text)
  "Return the words that flyspell marks in TEXT, or else in this buffer, in order."
  (with-current-buffer (if text (generate-new-buffer "text") (current-buffer))
    (insert (or text ""))
    (flyspell-buffer)
    (mapcar (lambda (overlay) (buffer-substring (overlay-start overlay) (overlay-end overlay)))
            (sort (seq-filter #'flyspell-overlay-p (overlays-in (point-min) (point-max)))
                  (lambda (a b) (< (overlay-start a) (overlay-start b)))))))

(let ((line "The café doesn’t recieve a naïvve wrod.\n"))
  ;; Past `flyspell-large-region', flyspell runs -l in place of -a.
  (dolist (copies '(1 100))
    (let ((marked (bloomspell-marked (apply #'concat (make-list copies line)))))
      (princ (format "%d %s\n" (length marked) (delete-dups marked))))))

(ispell-send-string "*wrod\n#\n")
(princ (format "%s\n" (bloomspell-marked "A wrod or teh.")))

(with-temp-file "~/p/a.txt" (insert "Both zzours and zzother."))
(with-current-buffer (find-file-noselect "~/p/a.txt")
  (princ (format "%s\n" (bloomspell-marked nil))))
