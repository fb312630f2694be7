//! The shared sort.

use crate::random::seeded;
use proptest::{collection::vec, prelude::*};
use subflow_core::order::Arrange;

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn arranging_is_a_stable_sort(keys in vec(0..12_u8, 0..80)) {
        let mut arranged: Vec<_> = keys.into_iter().enumerate().collect();
        let mut sorted = arranged.clone();
        arranged.arrange_by_key(|pair| pair.1);
        sorted.sort_by_key(|pair| pair.1);
        prop_assert_eq!(arranged, sorted);
    }
}
