//! Roles for price files that have just been added.

use super::Session;
use crate::text;

impl Session {
    /// Once they have been read, which is not the window's work.
    pub(super) fn welcome_newcomers(&mut self) {
        if self.newcomers.is_empty() || self.worker.busy_for().is_some() {
            return;
        }
        let (mut settings, new) = (self.settings.clone(), std::mem::take(&mut self.newcomers));
        let notes = cp_project::give_plain_roles(&mut settings, &self.latest, &new);
        if settings == self.settings {
            return;
        }
        let names = Vec::from_iter(settings.filter.roles.named().map(|(_, name)| name));
        self.status = (!notes.is_empty() && !names.is_empty()).then(|| text::roles_given(names));
        self.notices.extend(notes);
        // The curve with a rate among its assets is nothing to compare with.
        (self.chart, self.solved, self.ghost) = Default::default();
        self.configure(|own| *own = settings);
    }
}
