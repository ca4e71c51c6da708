//! Compile-time maps and sets with perfect hashing.
#![no_std]
