;;; Times a benchmark's rounds. Every program takes the arguments [ROUNDS [SIZE [SECONDS]]].

(defun argument-or (index fallback)
  (let ((word (nth (1+ index) sb-ext:*posix-argv*)))
    (if word (parse-integer word) fallback)))

(defun microseconds ()
  "GET-INTERNAL-REAL-TIME may tick only every few milliseconds."
  (multiple-value-bind (seconds micros) (sb-ext:get-time-of-day)
    (+ (* seconds 1000000) micros)))

(defun checked (result expected)
  (let ((actual (princ-to-string result)))
    (unless (string= actual expected)
      (error "wrong result: ~a instead of ~a" actual expected))
    actual))

(defun measure-units (expected unit)
  "Runs at least ROUNDS rounds of SIZE units, and more until SECONDS have passed."
  (loop with rounds = (argument-or 0 1)
        with size = (argument-or 1 1)
        with deadline = (+ (microseconds) (* (argument-or 2 0) 1000000))
        for round from 1
        while (or (<= round rounds) (< (microseconds) deadline))
        do (let ((start (microseconds))
                 (result ""))
             (loop repeat size do (setf result (checked (funcall unit) expected)))
             (format t "round ~d: ~d us, ~a~%" round (- (microseconds) start) result))))
