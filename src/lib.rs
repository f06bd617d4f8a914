mod codec;
mod lang;
mod math;
mod trace;
