//! Each test does what a lesson's comments say, and checks what they promise.

mod estimates;
mod lesson;
mod models;
mod options;
mod studies;

use cp_core::Language;
use cp_project::{Sample, files};
use lesson::Lesson;

#[test]
fn both_languages_quote_the_same_numbers_and_names() {
    let quoted = |lesson: &Lesson, file| {
        let comments = lesson.comments(file);
        let numbers = comments.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
        let mut all = Vec::from_iter(numbers.chain(comments.split('`').skip(1).step_by(2)).map(str::to_owned));
        all.sort();
        all
    };
    for sample in Sample::all() {
        let [english, portuguese] =
            [Language::English, Language::Portuguese].map(|language| Lesson::of(sample.in_language(language)));
        for file in files::USERS {
            assert_eq!(quoted(&english, file), quoted(&portuguese, file), "{} {file}", sample.name());
        }
    }
}

#[test]
fn no_lesson_sends_the_student_to_the_settings_file() {
    for sample in Sample::all() {
        for language in [Language::English, Language::Portuguese] {
            let lesson = Lesson::of(sample.in_language(language));
            for file in files::USERS {
                assert!(!lesson.comments(file).contains(files::SETTINGS), "{} {file}", sample.name());
            }
        }
    }
}

#[test]
fn comments_fit_the_editor_of_a_small_screen() {
    const COLUMNS: usize = 49;
    for sample in Sample::all() {
        for language in [Language::English, Language::Portuguese] {
            let lesson = Lesson::of(sample.in_language(language));
            for text in files::USERS.iter().filter(|file| file.ends_with(".CP")).map(|file| lesson.text(file)) {
                for line in text.lines().filter(|line| line.starts_with('#')) {
                    assert!(line.chars().count() <= COLUMNS, "{}: {line}", sample.name());
                }
            }
        }
    }
}
