pub fn open_window(_: Option<cp_project::Folder>, _: Option<cp_core::Language>, _: cp_core::Language) -> Result<(), String> { Ok(()) }
