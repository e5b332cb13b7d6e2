;;; Prints what is underlined, before and after each of two quick fixes.  -*- lexical-binding: t -*-

(defun show (count)
  (with-timeout (60 (error "No diagnostics"))
    (while (/= count (length (flymake-diagnostics)))
      (accept-process-output nil 0.05)))
  (let ((words (mapcar (lambda (each)
                         (buffer-substring-no-properties (flymake-diagnostic-beg each)
                                                         (flymake-diagnostic-end each)))
                       (flymake-diagnostics))))
    (princ (concat (if words (string-join (sort words #'string<) " ") "none") "\n"))))

(defun choose (word title)
  (goto-char (point-min))
  (search-forward word)
  (let ((completing-read-function
         (lambda (_prompt items &rest _)
           (seq-find (lambda (item) (string-match-p title item)) (mapcar #'car items))))
        (last-nonmenu-event 0))
    (eglot-code-actions (point) nil nil t))
  ;; A batch Emacs is never idle, so its timers do not send the change.
  (eglot--signal-textDocument/didChange))

(setq eglot-confirm-server-initiated-edits nil
      eglot-sync-connect t)
(run-hooks 'post-command-hook)
(flymake-start)
(show 2)
(choose "recieve" "\"receive\"")
(show 1)
(choose "zzqx" "project")
(show 0)
(save-buffer)
(eglot-shutdown-all)
