//! Runs the functions of the generated `cases.rs`, from the index given as the one argument.
#![allow(warnings)]

use cpp_core::{CppBox, CppDeletable, Ref};
use qt_core::*;
use qt_gui::*;
use std::{any::type_name, os::raw::c_int};

trait Show {
    unsafe fn show(&self) -> String;
}

macro_rules! shown {
    ($($class:ty),+ => |$value:ident| $text:expr) => {$(
        impl Show for $class {
            unsafe fn show(&self) -> String {
                let $value = self;
                $text
            }
        }
    )+};
}

/// Shows a class by the getters whose values tell two instances apart.
macro_rules! parts {
    ($($class:ident),+ => $getters:tt) => {$(
        shown!($class => |value| parts!(@of value $class $getters));
    )+};
    ($class:ident if $is_valid:ident => $getters:tt) => {
        shown!($class => |value| match value.$is_valid() {
            true => parts!(@of value $class $getters),
            false => format!("{}()", stringify!($class)),
        });
    };
    (@of $value:ident $class:ident [$($getter:ident),+]) => {
        format!("{}({})", stringify!($class), [$($value.$getter().show()),+].join(", "))
    };
}

fn quote(text: String) -> String {
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        '\0'..='\x1f' => format!("\\u{:04x}", c as u32),
        _ => c.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

unsafe fn points<T: Show>(count: c_int, at: impl Fn(c_int) -> T) -> String {
    (0..count).map(|index| at(index).show()).collect::<Vec<_>>().join(", ")
}

shown!(bool, i8, u8, i16, u16, i32, u32, i64, u64 => |value| value.to_string());
shown!(f32, f64 => |value| format!("{:?}", *value as f64).to_lowercase());
shown!(QString => |value| quote(value.to_std_string()));
shown!(QPolygon => |value| format!("QPolygon([{}])", points(value.size(), |index| value.at(index))));
shown!(QPolygonF => |value| format!("QPolygonF([{}])", points(value.size(), |index| value.at(index))));
parts!(QPoint, QPointF, QVector2D => [x, y]);
parts!(QSize, QSizeF => [width, height]);
parts!(QRect, QRectF => [x, y, width, height]);
parts!(QLine, QLineF => [x1, y1, x2, y2]);
parts!(QMargins, QMarginsF => [left, top, right, bottom]);
parts!(QUrl, QKeySequence, QUuid => [to_string_0a]);
parts!(QVersionNumber => [to_string]);
parts!(QVector3D => [x, y, z]);
parts!(QVector4D => [x, y, z, w]);
parts!(QQuaternion => [scalar, x, y, z]);
parts!(QTransform => [m11, m12, m21, m22, dx, dy]);
parts!(QRegion => [bounding_rect]);
parts!(QLocale => [name]);
parts!(QColor if is_valid => [red, green, blue, alpha]);
parts!(QDate if is_valid_0a => [year_0a, month_0a, day_0a]);
parts!(QTime if is_valid_0a => [hour, minute, second, msec]);
parts!(QDateTime if is_valid => [date, time]);

impl<T: Show + CppDeletable> Show for CppBox<T> {
    unsafe fn show(&self) -> String {
        (**self).show()
    }
}

impl<T: Show> Show for Ref<T> {
    unsafe fn show(&self) -> String {
        (**self).show()
    }
}

/// `(&&Shown(value)).text()` takes the first of the two `text` methods below that applies. An enum knows only its
/// number, and any other type only its name, so that a result which cannot be shown is no compile error.
struct Shown<T>(T);

trait Known {
    unsafe fn text(&self) -> String;
}

impl<T: Show> Known for &Shown<T> {
    unsafe fn text(&self) -> String {
        self.0.show()
    }
}

trait Other {
    unsafe fn text(&self) -> String;
}

impl<T: std::fmt::Debug> Other for Shown<T> {
    unsafe fn text(&self) -> String {
        format!("{} {:?}", type_name::<T>(), self.0)
    }
}

const CASES: &[unsafe fn() -> String] = &include!("cases.rs");

fn main() {
    let first: usize = std::env::args().nth(1).unwrap().parse().unwrap();
    unsafe {
        println!("# {} {}", env!("CRATES_VERSION"), QLibraryInfo::version().to_string().to_std_string());
        for case in &CASES[first..] {
            println!("= {}", case());
        }
    }
}
