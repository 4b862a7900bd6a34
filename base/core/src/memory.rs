//! How much memory is left. Linux grants more than it has, and ends the program that then uses it.

/// In bytes; none where the system does not say.
pub(crate) fn available() -> Option<u64> {
    if cfg!(target_os = "linux") { by_files(&|path| std::fs::read_to_string(path).ok()) } else { None }
}

/// The least of what the computer has, and of what each control group around the program allows.
fn by_files(read: &dyn Fn(&str) -> Option<String>) -> Option<u64> {
    let field = |text: &str, name: &str| {
        text.lines().find_map(|line| line.strip_prefix(name)?.split_whitespace().next()?.parse::<u64>().ok())
    };
    let computer = read("/proc/meminfo")?;
    let swap = 1024 * field(&computer, "SwapFree:").unwrap_or(0);
    let of_group = |group: &std::path::Path| {
        let own = |name: &str| read(&format!("/sys/fs/cgroup{}/memory.{name}", group.display()));
        // Cached files give way.
        let used = field(&own("current")?, "")?.saturating_sub(field(&own("stat")?, "file ")?);
        Some(field(&own("max")?, "")?.saturating_sub(used))
    };
    let groups = read("/proc/self/cgroup").unwrap_or_default();
    let innermost = std::path::Path::new(groups.lines().find_map(|line| line.strip_prefix("0::")).unwrap_or("/"));
    Some(swap + innermost.ancestors().filter_map(of_group).fold(1024 * field(&computer, "MemAvailable:")?, u64::min))
}

#[test]
fn a_container_s_limit_counts_where_it_is_the_lower() {
    for (limit, left) in [("max\n", 8_192_000), ("5000000\n", 3_000_000)] {
        let read = |path: &str| match path {
            "/proc/meminfo" => Some("MemFree: 10 kB\nMemAvailable:   8000 kB\nSwapFree: 1 kB\n".into()),
            "/proc/self/cgroup" => Some("0::/class/student\n".into()),
            "/sys/fs/cgroup/class/memory.max" => Some(limit.into()),
            "/sys/fs/cgroup/class/memory.current" => Some("3000000\n".into()),
            "/sys/fs/cgroup/class/memory.stat" => Some("anon 2000000\nfile 1000000\n".into()),
            _ => None,
        };
        assert_eq!(by_files(&read), Some(left + 1024));
    }
}
