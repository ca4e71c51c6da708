//! The methods and traits of an enum whose variants have names.
