{-# LANGUAGE BangPatterns, CPP #-}
module Main (main) where

import Control.Exception (evaluate)
import Control.Monad (forM)
import Data.List (intercalate)
import GHC.Clock (getMonotonicTime)
import System.Environment (getArgs)
import Text.Printf (printf)
import Unsafe.Coerce (unsafeCoerce)

isLazy :: Bool
isLazy = "$MODE" == "lazy"

app :: V -> V -> V
#if $NEUTRALS
data V = L !(V -> V) | Var !Int | Stuck !V V

app (L f) x = f x
app f x = Stuck f x

size :: () -> String
size u = show (count (left u) 0 1)
  where
    count :: V -> Int -> Int -> Int
    count (L f) !depth !n = count (f (Var depth)) (depth + 1) (n + 1)
    count (Stuck f x) depth n = count x depth (count f depth (n + 1) + 1)
    count (Var _) _ n = n

equal :: () -> String
equal u = if same (left u) (right u) 0 then "true" else "false"
  where
    same :: V -> V -> Int -> Bool
    same (L f) (L g) !depth = let v = Var depth in same (f v) (g v) (depth + 1)
    same (Stuck f x) (Stuck g y) depth = same f g depth && same x y depth
    same (Var a) (Var b) _ = a == b
    same _ _ _ = False
#else
-- With no variables to apply, a value is a bare function.
newtype V = L (V -> V)

app (L f) x = f x

-- Results are functions too, since GHC may assume that a V is one. Only these look inside them.
wrap :: a -> V
wrap x = L (\_ -> unsafeCoerce x)
{-# NOINLINE wrap #-}

unwrap :: V -> a
unwrap v = unsafeCoerce (app v v)
{-# NOINLINE unwrap #-}

nat :: () -> String
nat u
  | isLazy = show (count (left u `app` L (wrap . Just) `app` wrap Nothing) 0)
  | otherwise = show (unwrap (left u `app` L next `app` wrap (0 :: Int)) :: Int)
  where
    count :: V -> Int -> Int
    count v !n = maybe n (\p -> count p (n + 1)) (unwrap v)
    next v = let !n = unwrap v + 1 :: Int in wrap n

bool :: () -> String
bool u = unwrap (left u `app` wrap "true" `app` wrap "false")
#endif
{-# INLINE app #-}

strictly :: V -> V -> V
strictly f !x = app f x
{-# INLINE strictly #-}

-- The inliner would unroll x x for ever.
self :: V -> V
self x = app x x
{-# NOINLINE self #-}

numeral :: Int -> V
numeral n = L (\f -> L (\x ->
  let lazily k = if k == 0 then x else app f (lazily (k - 1))
      eagerly k !y = if k == 0 then y else eagerly (k - 1) (app f y)
  in if isLazy then lazily n else eagerly n x))

$DEFINITIONS
left, right :: () -> V
left () = $LEFT
{-# NOINLINE left #-}
right () = $RIGHT
{-# NOINLINE right #-}

timed :: (() -> String) -> IO (String, Double)
timed work = do
  start <- getMonotonicTime
  answer <- evaluate (work ())
  _ <- evaluate (length answer)
  end <- getMonotonicTime
  return (answer, 1000 * (end - start))
{-# NOINLINE timed #-}

main :: IO ()
main = do
  [runs] <- getArgs
  results <- forM [1 .. read runs :: Int] (\_ -> timed $RESULT)
  printf "{\"result\":\"%s\",\"runs_ms\":[%s]}\n" (fst (last results))
    (intercalate "," (map (printf "%.3f" . snd) results))
