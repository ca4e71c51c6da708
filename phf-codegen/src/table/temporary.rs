//! The file that will take another's place. It has no name until it is complete, so that whatever
//! ends the process leaves nothing behind.
//!
//! `atomic-write-file` and `tempfile`'s `persist` would both drop the old file's access control list.

use super::paths::{Resolved, folder_of};
use std::fs::{self, File, Metadata};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

const PREFIX: &str = ".perfect-map-";

pub struct Temporary {
    pub file: File,
    target: PathBuf,
}

impl Temporary {
    /// In the folder of the file that `path` leads to.
    pub fn beside(path: &Path) -> io::Result<Self> {
        let Resolved::File(target) = Resolved::of(path)? else {
            return Err(io::Error::other("it is not a regular file"));
        };
        let folder = folder_of(&target);
        let file = system::create_unnamed(folder).or_else(|_| tempfile::tempfile_in(folder))?;
        Ok(Self { file, target })
    }

    /// Takes the target's place in one step, and waits until the disk has both the bytes and the name.
    pub fn persist(mut self) -> io::Result<()> {
        let old = fs::metadata(&self.target).ok();
        let complete = |file: &File| {
            old.iter()
                .try_for_each(|old| inherit_access(file, &self.target, old))?;
            file.sync_all()
        };
        let folder = folder_of(&self.target);
        let mut names = tempfile::Builder::new();
        names.prefix(PREFIX);

        complete(&self.file)?;
        let named = match names.make_in(folder, |path| system::link(&self.file, path)) {
            Ok(linked) => linked.into_temp_path(),
            // Only Linux can name an open file, and not on every file system.
            Err(_) => {
                let mut copy = names.make_in(folder, |path| create_named(path, old.is_some()))?;
                self.file.rewind()?;
                io::copy(&mut self.file, copy.as_file_mut())?;
                complete(copy.as_file())?;
                copy.into_temp_path()
            }
        };
        // On Windows, only std's rename takes a long path and replaces a file that is open.
        fs::rename(&named, &self.target)?;
        // Some systems cannot open or sync a folder. The file is in place all the same.
        let _ = File::open(folder).and_then(|folder| folder.sync_all());
        Ok(())
    }
}

/// A new file has the usual permissions. One that will inherit an old file's is private until then.
fn create_named(path: &Path, will_inherit: bool) -> io::Result<File> {
    let mut options = File::options();
    if will_inherit {
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    options.write(true).create_new(true).open(path)
}

/// Keeps the mode and the access control list, and the owner and the group where that is permitted.
#[cfg(unix)]
fn inherit_access(file: &File, old_path: &Path, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

    let _ = fchown(file, None, Some(old.gid()));
    let mut mode = old.mode();
    if file.metadata()?.gid() != old.gid() {
        // The new group gets only what the old file gave to everyone.
        mode &= !0o070 | (mode & 0o007) << 3;
    }
    // The owner changes last, because only the owner may set these.
    #[cfg(target_os = "linux")]
    system::copy_attributes(old_path, file)?;
    #[cfg(not(target_os = "linux"))]
    let _ = old_path;
    file.set_permissions(fs::Permissions::from_mode(mode))?;
    if file.metadata()?.uid() != old.uid() {
        let _ = fchown(file, Some(old.uid()), None);
    }
    Ok(())
}

#[cfg(not(unix))]
fn inherit_access(file: &File, _: &Path, old: &Metadata) -> io::Result<()> {
    file.set_permissions(old.permissions())
}

#[cfg(target_os = "linux")]
mod system {
    use rustix::fs::{AtFlags, CWD, Mode, OFlags, XattrFlags};
    use rustix::io::Errno;
    use std::{fs::File, io, os::fd::AsRawFd, path::Path};

    /// Unlike `tempfile`'s, it has the permissions of any new file, and can be given a name.
    pub fn create_unnamed(folder: &Path) -> io::Result<File> {
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        Ok(rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666))?.into())
    }

    pub fn link(file: &File, path: &Path) -> io::Result<()> {
        let descriptor = format!("/proc/self/fd/{}", file.as_raw_fd());
        let follow = AtFlags::SYMLINK_FOLLOW;
        Ok(rustix::fs::linkat(CWD, descriptor, CWD, path, follow)?)
    }

    /// Copies the extended attributes that decide who has access.
    pub fn copy_attributes(old: &Path, new: &File) -> io::Result<()> {
        const POSIX_LIST: &str = "system.posix_acl_access";
        const LONGEST_VALUE: usize = 1 << 16;
        // The new file may have inherited a list from its folder.
        let _ = rustix::fs::fremovexattr(new, POSIX_LIST);
        let mut value = vec![0; LONGEST_VALUE];
        for name in [POSIX_LIST, "system.nfs4_acl", "security.selinux"] {
            let copied = rustix::fs::getxattr(old, name, &mut value[..]).and_then(|length| {
                rustix::fs::fsetxattr(new, name, &value[..length], XattrFlags::empty())
            });
            match copied {
                Err(Errno::NODATA | Errno::NOTSUP) => {}
                // A policy may forbid relabelling. It has then chosen the label itself.
                Err(_) if name.starts_with("security.") => {}
                copied => copied?,
            }
        }
        Ok(())
    }
}

#[cfg(not(target_os = "linux"))]
mod system {
    use std::{fs::File, io, path::Path};

    pub fn create_unnamed(_: &Path) -> io::Result<File> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;
    use std::io::Write;
    use std::os::unix::fs::PermissionsExt;

    #[test]
    fn a_file_that_cannot_be_named_is_copied() {
        let (folder, elsewhere) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
        let target = folder.path().join("table");
        fs::write(&target, "old").unwrap();
        fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
        // A file that has lost its last name cannot get another.
        let mut file = tempfile::NamedTempFile::new_in(&elsewhere)
            .unwrap()
            .into_file();
        file.write_all(b"new").unwrap();

        Temporary {
            file,
            target: target.clone(),
        }
        .persist()
        .unwrap();
        assert_eq!(fs::read(&target).unwrap(), b"new");
        assert_eq!(
            fs::metadata(&target).unwrap().permissions().mode() & 0o777,
            0o640
        );
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
