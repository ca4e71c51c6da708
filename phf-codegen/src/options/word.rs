//! The values of options, as words of a command line.

/// The value of an option, as one word.
pub trait Word: Sized {
    /// Every word that is accepted, if there are few.
    const CHOICES: &[&str] = &[];

    /// The error says what would be accepted.
    fn parse(word: &str) -> Result<Self, String>;

    fn word(&self) -> String;
}

macro_rules! plain_words {
    ($($ty:ty, $pattern:literal;)*) => {$(
        impl Word for $ty {
            fn parse(word: &str) -> Result<Self, String> {
                word.parse().map_err(|cause| format!("{cause}"))
            }

            fn word(&self) -> String {
                format!($pattern, self)
            }
        }
    )*};
}

plain_words! {
    String, "{}";
    usize, "{}";
    u64, "{}";
    f64, "{:?}";
}

/// A field of `Options` that holds what its option was given.
pub trait Holder {
    type Item: Word;
    const REPEATS: bool = false;

    fn put(&mut self, item: Self::Item);

    /// The words to give the option again.
    fn words(&self) -> Vec<String>;
}

impl<T: Word> Holder for Option<T> {
    type Item = T;

    fn put(&mut self, item: T) {
        *self = Some(item);
    }

    fn words(&self) -> Vec<String> {
        self.iter().map(T::word).collect()
    }
}

impl<T: Word> Holder for Vec<T> {
    type Item = T;
    const REPEATS: bool = true;

    fn put(&mut self, item: T) {
        self.push(item);
    }

    fn words(&self) -> Vec<String> {
        self.iter().map(T::word).collect()
    }
}

/// An option with a default has no words while it holds that default.
impl<T: Word + Default + PartialEq> Holder for T {
    type Item = T;

    fn put(&mut self, item: T) {
        *self = item;
    }

    fn words(&self) -> Vec<String> {
        Vec::from_iter((*self != T::default()).then(|| self.word()))
    }
}
