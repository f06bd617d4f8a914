fn main() -> std::process::ExitCode {
    bitslate::main()
}
