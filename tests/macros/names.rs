//! `#[derive(Names)]`.

use perfect_map::{Key, Names, ParseNameError, Set, perfect_set};
use std::collections::BTreeMap;

#[derive(Debug, PartialEq, Names)]
#[perfect_map(rename_all = "kebab-case", ignore_case)]
#[perfect_map(serde)]
enum Header {
    ContentType,
    #[perfect_map(rename = "etag", alias = "e-tag", alias = "entity-tag", alias = "ETag")]
    ETag,
    #[perfect_map(skip)]
    Internal,
    #[perfect_map(skip)]
    Raw(u8, u8),
}

#[test]
fn parsing_agrees_with_a_map() {
    let expected = BTreeMap::from([
        ("content-type", Header::ContentType),
        ("etag", Header::ETag),
        ("e-tag", Header::ETag),
        ("entity-tag", Header::ETag),
    ]);
    let mut queries = Vec::from(["", "internal", "raw", "ContentType"].map(String::from));
    for name in expected.keys() {
        queries.extend([name.to_uppercase(), format!("{name} "), name[1..].into()]);
        for (at, c) in (0..name.len()).flat_map(|at| ('\0'..='\u{80}').map(move |c| (at, c))) {
            queries.push(format!("{}{c}{}", &name[..at], &name[at + 1..]));
        }
    }
    for query in &queries {
        let variant = expected.get(&*query.to_ascii_lowercase());
        assert_eq!(query.parse().ok().as_ref(), variant, "{query:?}");
        assert_eq!(Header::try_from(&**query).ok().as_ref(), variant);
        assert_eq!(Header::from_bytes(query.as_bytes()).as_ref(), variant);
    }
    assert_eq!(Header::from_bytes(b"eta\xff"), None);
}

#[test]
fn every_way_to_a_name() {
    const NAME: &str = Header::ETag.as_str();
    assert_eq!([NAME, Header::ETag.as_ref()], ["etag"; 2]);
    let converted: [&'static str; 2] = [Header::Internal.into(), (&Header::Raw(1, 2)).into()];
    assert_eq!(converted, ["internal", "raw"]);
    assert_eq!(
        format!("{0}|{0:*^8}|{0:.2}", Header::ETag),
        "etag|**etag**|et"
    );
    assert_eq!(Header::ALL, [Header::ContentType, Header::ETag]);
    assert_eq!(Header::NAMES, ["content-type", "etag"]);
}

#[test]
fn the_error_says_what_was_expected() {
    #[derive(Debug, Names)]
    enum Never {}
    #[derive(Debug, Names)]
    #[rustfmt::skip]
    enum Many {
        A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
        A0, A1, A2, A3, A4, A5, A6, A7, A8,
    }
    let error: ParseNameError = "age".parse::<Header>().unwrap_err();
    assert_eq!(
        Box::<dyn core::error::Error + Send + Sync>::from(error).to_string(),
        "not a name of `Header`: expected one of `content-type` or `etag`"
    );
    let none = "".parse::<Never>().unwrap_err().to_string();
    assert_eq!(none, "not a name of `Never`: it has no names");
    let many = "a".parse::<Many>().unwrap_err().to_string();
    assert!(many.ends_with("`A4`, `A5` or 3 more"), "{many}");
}

#[test]
fn styles_are_serdes() {
    macro_rules! assert_style {
        ($($style:literal => $names:expr,)*) => {$({
            #[derive(Names)]
            #[perfect_map(rename_all = $style)]
            #[allow(non_camel_case_types)]
            enum Styled { TwoWords, IOError, Z42, Under_Score }
            assert_eq!(Styled::NAMES.join(" "), $names);
        })*};
    }
    assert_style! {
        "lowercase" => "twowords ioerror z42 under_score",
        "UPPERCASE" => "TWOWORDS IOERROR Z42 UNDER_SCORE",
        "PascalCase" => "TwoWords IOError Z42 Under_Score",
        "camelCase" => "twoWords iOError z42 under_Score",
        "snake_case" => "two_words i_o_error z42 under__score",
        "SCREAMING_SNAKE_CASE" => "TWO_WORDS I_O_ERROR Z42 UNDER__SCORE",
        "kebab-case" => "two-words i-o-error z42 under--score",
        "SCREAMING-KEBAB-CASE" => "TWO-WORDS I-O-ERROR Z42 UNDER--SCORE",
    }
}

#[allow(dead_code, non_camel_case_types, non_upper_case_globals)]
#[no_implicit_prelude]
mod crowded {
    mod core {}
    struct Option;
    struct Result;
    struct str;
    struct u8;
    struct u32;
    const name: () = ();

    /// It has no other trait but `Drop`.
    #[derive(::perfect_map::Names, ::perfect_map::Key)]
    #[perfect_map(serde, crate = "::perfect_map")]
    #[repr(i16)]
    pub enum Awkward {
        Error = -3,
        #[cfg(not(test))]
        Hidden,
        Err = 1 << 8,
        Ok,
        None,
        Value,
        #[cfg_attr(test, perfect_map(rename = "\"$ENUM\\\n\u{202e}é"))]
        Quoted,
        r#type,
        Größe,
        #[perfect_map(rename = "")]
        Round() = 7,
        Curly {},
        #[deprecated]
        from_bytes,
    }

    impl ::core::ops::Drop for Awkward {
        fn drop(&mut self) {}
    }
}

#[test]
fn any_variant_has_a_name() {
    use crowded::Awkward;
    let names = "Error,Err,Ok,None,Value,\"$ENUM\\\n\u{202e}é,type,Größe,,Curly,from_bytes";
    assert_eq!(Awkward::NAMES.join(","), names);
    for (variant, name) in Awkward::ALL.iter().zip(Awkward::NAMES) {
        let parsed: Awkward = name.parse().unwrap();
        assert_eq!([variant.as_str(), parsed.as_str()], [*name; 2]);
    }
    assert!("Hidden".parse::<Awkward>().is_err() && "error".parse::<Awkward>().is_err());

    static FAILURES: Set<Awkward> = perfect_set! { <Awkward> Awkward::Err, Awkward::Error };
    assert!(FAILURES.contains(&"Err".parse().unwrap()) && !FAILURES.contains(&Awkward::Ok));
}

#[derive(Debug, PartialEq, Names)]
#[perfect_map(serde)]
enum Method {
    Get,
    #[perfect_map(other)]
    Extension(String),
}

#[test]
fn other_takes_unknown_names() {
    #[derive(Debug, PartialEq, Key, Names)]
    enum Level {
        #[perfect_map(other, rename = "?")]
        Unknown,
        High,
    }
    #[derive(Debug, PartialEq, Names)]
    enum Text {
        #[perfect_map(other)]
        Any { r#text: Box<str> },
    }
    assert_eq!(
        ["High", "low", "?"].map(|name| name.parse::<Level>().unwrap().as_str()),
        ["High", "?", "?"]
    );
    assert_eq!(Level::from_bytes(b"\xff"), Some(Level::Unknown));
    assert_eq!(Level::ALL, [Level::Unknown, Level::High]);

    assert_eq!("Get".parse(), Ok(Method::Get));
    assert_eq!("get".parse(), Ok(Method::Extension("get".into())));
    assert_eq!(
        Method::from_bytes(b"Extension").unwrap().as_str(),
        "Extension"
    );
    assert_eq!(
        (Method::from_bytes(b"\xff"), Method::ALL),
        (None, &[Method::Get][..])
    );
    assert_eq!(format!("{:>3}", Text::try_from("é").unwrap()), "  é");
}

#[test]
fn serde_uses_the_same_names() {
    use serde::Deserialize;
    use serde::de::value::{BytesDeserializer, Error};

    let counts: BTreeMap<String, Header> = serde_json::from_str(r#"{"a": "E-T\u0041G"}"#).unwrap();
    assert_eq!(serde_json::to_string(&counts["a"]).unwrap(), r#""etag""#);
    let error = |json| {
        serde_json::from_str::<Header>(json)
            .unwrap_err()
            .to_string()
    };
    assert!(error(r#""internal""#).contains("`internal`, expected `content-type` or `etag`"));
    assert!(error("7").contains("expected the name of a variant"));

    let from_bytes = |bytes| Header::deserialize(BytesDeserializer::<Error>::new(bytes)).ok();
    assert_eq!(
        [from_bytes(b"ETAG"), from_bytes(b"\xff")],
        [Some(Header::ETag), None]
    );

    let method: Method = serde_json::from_str(r#""PURGE""#).unwrap();
    assert_eq!(serde_json::to_string(&method).unwrap(), r#""PURGE""#);
}

/// Above 256 variants the methods are written another way.
#[test]
fn a_large_enum_has_the_same_methods() {
    macro_rules! assert_large {
        ($($variant:ident)*) => {
            #[derive(Debug, PartialEq, Names)]
            #[repr(i16)]
            enum Plain { First = -7, $($variant),* }

            #[derive(Debug, PartialEq, Names)]
            enum Mixed {
                #[perfect_map(skip)]
                Hidden,
                #[perfect_map(other)]
                Other(String),
                $($variant {}),*
            }

            for (name, plain, mixed) in [$((stringify!($variant), Plain::$variant, Mixed::$variant {})),*] {
                assert_eq!([plain.as_str(), mixed.as_str()], [name; 2]);
                assert_eq!((name.parse(), name.parse()), (Ok(plain), Ok(mixed)));
            }
        };
    }
    assert_large! {
        Aa Ab Ac Ad Ae Af Ag Ah Ai Aj Ak Al Am An Ao Ap Aq Ar As At Au Av Aw Ax
        Ba Bb Bc Bd Be Bf Bg Bh Bi Bj Bk Bl Bm Bn Bo Bp Bq Br Bs Bt Bu Bv Bw Bx
        Ca Cb Cc Cd Ce Cf Cg Ch Ci Cj Ck Cl Cm Cn Co Cp Cq Cr Cs Ct Cu Cv Cw Cx
        Da Db Dc Dd De Df Dg Dh Di Dj Dk Dl Dm Dn Do Dp Dq Dr Ds Dt Du Dv Dw Dx
        Ea Eb Ec Ed Ee Ef Eg Eh Ei Ej Ek El Em En Eo Ep Eq Er Es Et Eu Ev Ew Ex
        Fa Fb Fc Fd Fe Ff Fg Fh Fi Fj Fk Fl Fm Fn Fo Fp Fq Fr Fs Ft Fu Fv Fw Fx
        Ga Gb Gc Gd Ge Gf Gg Gh Gi Gj Gk Gl Gm Gn Go Gp Gq Gr Gs Gt Gu Gv Gw Gx
        Ha Hb Hc Hd He Hf Hg Hh Hi Hj Hk Hl Hm Hn Ho Hp Hq Hr Hs Ht Hu Hv Hw Hx
        Ia Ib Ic Id Ie If Ig Ih Ii Ij Ik Il Im In Io Ip Iq Ir Is It Iu Iv Iw Ix
        Ja Jb Jc Jd Je Jf Jg Jh Ji Jj Jk Jl Jm Jn Jo Jp Jq Jr Js Jt Ju Jv Jw Jx
        Ka Kb Kc Kd Ke Kf Kg Kh Ki Kj Kk Kl Km Kn Ko Kp Kq Kr Ks Kt Ku Kv Kw Kx
    }
    assert_eq!((Plain::from_bytes(b"Zz"), Plain::ALL.len()), (None, 265));
    assert_eq!("Hidden".parse(), Ok(Mixed::Other("Hidden".into())));
    assert_eq!(
        [Mixed::Hidden.as_str(), Mixed::Other("z".into()).as_str()],
        ["Hidden", "z"]
    );
}

#[test]
fn a_skipped_variant_is_not_serialized() {
    #[derive(Debug, PartialEq, Names)]
    #[perfect_map(serde)]
    enum Kind {
        Known,
        #[perfect_map(skip)]
        Hidden(u8),
        #[perfect_map(skip)]
        Unit,
        #[perfect_map(other)]
        Rest(String),
    }
    for skipped in [Kind::Hidden(3), Kind::Unit] {
        let error = serde_json::to_string(&skipped).unwrap_err();
        assert!(error.to_string().contains("is skipped"));
    }
    for kind in [Kind::Known, Kind::Rest("Hidden".into())] {
        let text = serde_json::to_string(&kind).unwrap();
        assert_eq!(serde_json::from_str::<Kind>(&text).unwrap(), kind);
    }
}

#[deny(warnings)]
mod retired {
    #[deprecated]
    #[derive(perfect_map::Names, perfect_map::Key)]
    #[perfect_map(serde)]
    pub enum Old {
        Kept,
        #[deprecated]
        #[perfect_map(skip)]
        Gone,
    }
}

#[test]
#[allow(deprecated)]
fn a_deprecated_enum_raises_no_warning() {
    assert_eq!(
        serde_json::to_string(&retired::Old::Kept).unwrap(),
        "\"Kept\""
    );
    assert!(serde_json::to_string(&retired::Old::Gone).is_err());
}

#[forbid(dead_code, unused)]
mod strict {
    #[derive(perfect_map::Names)]
    #[perfect_map(serde)]
    enum Level {
        Low,
    }

    #[test]
    fn methods_that_are_never_called_are_not_dead_code() {
        assert!("Low".parse::<Level>().is_ok());
    }
}

#[test]
fn an_alias_that_folds_like_the_name_still_parses() {
    #[derive(Debug, PartialEq, Names)]
    #[perfect_map(ignore_case)]
    enum Way {
        #[perfect_map(alias = "Straße")]
        Strasse,
        Weg,
    }
    let parsed = ["straße", "STRASSE", "weg"].map(|name| name.parse().ok());
    assert_eq!(parsed, [Way::Strasse, Way::Strasse, Way::Weg].map(Some));
}
