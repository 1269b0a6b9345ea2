;;; The 16-bit random numbers of the Are We Fast Yet suite.

(defclass generator ()
  ((state :initform 74755 :accessor state)))

(defun next-below (generator bound)
  (setf (state generator) (logand (+ (* (state generator) 1309) 13849) 65535))
  (mod (ash (state generator) -8) bound))
