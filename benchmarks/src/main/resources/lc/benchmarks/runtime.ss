(import (chezscheme))

;; Both are constants, so the compiler keeps only the branches that the workload needs.
(define lazy? (eq? '$MODE 'lazy))
(define neutrals? (= $NEUTRALS 1))

;; A thunk is a pair: its code or #f, and its value. A variable is a fixnum; a stuck application is a vector.
(define-syntax later
  (syntax-rules () [(_ e) (cons (lambda () e) #f)]))

(define (run-thunk t)
  (let ([code (car t)])
    (set-car! t #f)
    (let ([value (now (code))])
      (set-cdr! t value)
      value)))

(define-syntax now
  (syntax-rules ()
    [(_ e) (let ([v e]) (if (and lazy? (pair? v)) (if (car v) (run-thunk v) (cdr v)) v))]))

(define-syntax app
  (syntax-rules ()
    [(_ f a) (let* ([g (now f)] [x a]) (if (and neutrals? (not (procedure? g))) (vector g x) (g x)))]))

(define (numeral n)
  (lambda (f)
    (lambda (x)
      (if lazy?
          (let loop ([k n]) (if (fx= k 0) x (app f (later (loop (fx- k 1))))))
          (let loop ([k n] [y x]) (if (fx= k 0) y (loop (fx- k 1) (app f y))))))))

$DEFINITIONS
(define (left) $LEFT)
(define (right) $RIGHT)

(define (nat)
  (if lazy?
      (let loop ([v (now (app (app (left) (lambda (p) (box p))) 0))] [n 0])
        (if (box? v) (loop (now (unbox v)) (fx+ n 1)) n))
      (app (app (left) (lambda (n) (fx+ n 1))) 0)))

(define (bool) (now (app (app (left) 'true) 'false)))

(define (size)
  (let count ([v (left)] [depth 0] [n 1])
    (let ([v (now v)])
      (cond [(procedure? v) (count (v depth) (fx+ depth 1) (fx+ n 1))]
            [(vector? v) (count (vector-ref v 1) depth (fx+ (count (vector-ref v 0) depth (fx+ n 1)) 1))]
            [else n]))))

(define (equal)
  (if (let same? ([a (left)] [b (right)] [depth 0])
        (let* ([a (now a)] [b (now b)])
          (cond [(procedure? a) (and (procedure? b) (same? (a depth) (b depth) (fx+ depth 1)))]
                [(vector? a) (and (vector? b)
                                  (same? (vector-ref a 0) (vector-ref b 0) depth)
                                  (same? (vector-ref a 1) (vector-ref b 1) depth))]
                [else (eq? a b)])))
      'true
      'false))

(define (milliseconds)
  (let ([t (current-time 'time-monotonic)])
    (+ (* 1e3 (time-second t)) (/ (time-nanosecond t) 1e6))))

(collect-trip-bytes (* (string->number (caddr (command-line))) 1024 1024))

(let loop ([runs (string->number (cadr (command-line)))] [times '()] [result #f])
  (if (= runs 0)
      (printf "{\"result\":\"~a\",\"runs_ms\":[~{~,3f~^,~}]}~%" result (reverse times))
      (let* ([start (milliseconds)] [answer ($RESULT)])
        (loop (- runs 1) (cons (- (milliseconds) start) times) answer))))
