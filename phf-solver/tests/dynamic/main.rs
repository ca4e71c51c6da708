//! The run-time tables, through their public interface.

/// Runs `$check::<Scheme>()` as a test of each hashed, mutable scheme.
macro_rules! test_each_scheme {
    ($($check:ident),* $(,)?) => {$(
        mod $check {
            use perfect_map_solver::dynamic::scheme::*;

            test_each_scheme! {
                @$check: fks = Fks, chained = Chained, linear = Open<Linear>,
                quadratic = Open<Quadratic>, double_hash = Open<DoubleHash>
            }
        }
    )*};
    (@$check:ident: $($name:ident = $scheme:ty),*) => {$(
        #[test]
        fn $name() {
            super::$check::<$scheme>();
        }
    )*};
}

mod bloom;
mod faults;
mod fks;
mod frozen;
mod hash_functions;
mod hashers;
#[cfg(target_os = "linux")]
mod low_memory;
mod model;
mod surface;
mod theory;
