;;; CLOS has no predicate classes, and CHANGE-CLASS is slow: the methods test the buffers' state.
(load (merge-pathnames "parts/harness.lisp" *load-truename*))
(load (merge-pathnames "parts/random.lisp" *load-truename*))

(defclass buffer ()
  ((ring :initarg :ring :reader ring)
   (oldest :initform 0 :accessor oldest)
   (level :initform 0 :accessor level)))

(defun new-buffer (slots)
  (make-instance 'buffer :ring (make-array slots :initial-element 0)))

(defun has-items-p (b) (plusp (level b)))
(defun has-room-p (b) (< (level b) (length (ring b))))

(defun put-item (b item)
  (setf (svref (ring b) (mod (+ (oldest b) (level b)) (length (ring b)))) item)
  (incf (level b)))

(defun take-item (b)
  (prog1 (svref (ring b) (oldest b))
    (setf (oldest b) (mod (1+ (oldest b)) (length (ring b))))
    (decf (level b))))

(defclass pipeline ()
  ((produced :initform 0 :accessor produced)
   (consumed :initform 0 :accessor consumed)
   (starved :initform 0 :accessor starved)
   (blocked :initform 0 :accessor blocked)))

(defgeneric produce (p target)
  (:method ((p pipeline) (target buffer))
    (if (has-room-p target)
        (put-item target (incf (produced p)))
        (incf (blocked p)))))

(defgeneric relay (p source target)
  (:method ((p pipeline) (source buffer) (target buffer))
    (cond ((not (has-items-p source)) (incf (starved p)))
          ((has-room-p target) (put-item target (take-item source)))
          (t (incf (blocked p))))))

(defgeneric consume (p source)
  (:method ((p pipeline) (source buffer))
    (if (has-items-p source)
        (incf (consumed p) (take-item source))
        (incf (starved p)))))

(defun simulate (steps)
  (let ((p (make-instance 'pipeline))
        (buffers (map 'simple-vector #'new-buffer '(4 1 8 2 5 3 6)))
        (generator (make-instance 'generator)))
    (loop repeat steps
          for stage = (next-below generator (1+ (length buffers)))
          do (cond ((zerop stage) (produce p (svref buffers 0)))
                   ((= stage (length buffers)) (consume p (svref buffers (1- stage))))
                   (t (relay p (svref buffers (1- stage)) (svref buffers stage)))))
    (format nil "~d ~d ~d ~d" (produced p) (consumed p) (starved p) (blocked p))))

(measure-units "605 175528 3556 1659" (lambda () (simulate 10000)))
