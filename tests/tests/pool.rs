//! When `rayon`'s global pool is used. A process has only one, so this is a program of its own, with one test.

use std::sync::mpsc::channel;
use std::sync::{Arc, Barrier};
use std::time::Duration;

use algebra::dynamic;
use algebra::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

const WORKERS: usize = 2;

#[test]
fn small_work_starts_no_pool_and_printing_and_storing_wait_for_none() {
    do_small_work();
    rayon::ThreadPoolBuilder::new().num_threads(WORKERS).build_global().expect("small work started the pool");
    print_and_store_while_every_worker_is_blocked();
}

fn reloaded<T: Serialize + DeserializeOwned>(value: &T) -> T {
    serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap()
}

fn do_small_work() {
    ring!(Dual = Q[e] / (#e^2));
    assert_eq!(poly!(Dual: (1 + #e)^3), poly!(1 + 3 * #e));

    let system: dynamic::Ideal = "x, y \n 0 \n 3^50*x^2 + y^2 - 1, x*y - 1/7^40, x^3 - x^3".parse().unwrap();
    let proved = system.try_groebner_basis(&Options::new().prove(true).first_primes([32003])).unwrap();
    assert_eq!(proved.hilbert_series().coefficients(5), [1, 2, 1, 0, 0].map(Z::from));
    assert_eq!(reloaded(&proved), proved);
    assert_eq!(system.real_solutions().unwrap().len(), 4);
    assert!(system.radical().unwrap().equals(&system).unwrap());
    assert_eq!(system.with_order(dynamic::Order::Lex).unwrap().groebner_basis().len(), 2);
}

/// As they are when each waits to print, while the caller holds standard output.
fn print_and_store_while_every_worker_is_blocked() {
    let cubics =
        (0..5).map(|i| format!("(a + {i}*b + {}*c + {}*d + e - {i})^3 - {}^3", i * i, i * i * i, b"abcde"[i] as char));
    let system: dynamic::Ideal = format!("a,b,c,d,e \n 32003 \n {}", Vec::from_iter(cubics).join(",")).parse().unwrap();
    let bases = [false, true].map(|prove| system.try_groebner_basis(&Options::new().prove(prove)).unwrap());
    assert!(bases[0].iter().map(dynamic::Poly::term_count).sum::<usize>() > 5000);

    // The basis of these relations has enough terms to be lifted in parallel.
    ring!(Large = Q[a, b, c, d] / (
        (#a + 2 * #b - #c + #d + 1)^3 - #a, (3 * #a - #b + #c + 2)^3 - #d, (#a + #b + 5 * #c - #d)^2 - #b, (#b - 7 * #d + #a)^2 - #c
    ));

    let barrier = Arc::new(Barrier::new(WORKERS + 1));
    let own = Arc::clone(&barrier);
    rayon::spawn_broadcast(move |_| _ = [own.wait(), own.wait()]);
    barrier.wait();
    let (sender, finished) = channel();
    std::thread::spawn(move || {
        for basis in bases {
            assert_eq!(basis.to_string().lines().count(), 2 + basis.len());
            assert!(format!("{basis:?}").contains("elements"));
            assert_eq!(reloaded(&basis), basis);
        }
        assert_eq!(reloaded(&Large::zero()), Large::zero());
        sender.send(()).unwrap();
    });
    // The time only keeps a deadlock from hanging the tests.
    let outcome = finished.recv_timeout(Duration::from_secs(300));
    barrier.wait();
    outcome.expect("printing or storing failed, or waited for the pool");
}
